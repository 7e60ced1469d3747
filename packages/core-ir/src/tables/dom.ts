const EVENTS = `Click DoubleClick AuxClick ContextMenu Change Input BeforeInput Submit Reset Invalid Select Focus Blur Copy Cut Paste
  Drop Scroll ScrollEnd Wheel Load Error Toggle BeforeToggle Close Cancel Play Pause Ended TimeUpdate
  (Key|Mouse|Pointer|Touch|Drag|Composition|Animation|Transition)\\w*`;
const EVENT = new RegExp(`^on(${EVENTS.split(/\s+/).join('|')})(Capture)?$`);

/** Another renderer may call its other `on…` props whenever they change, as React Three Fiber does `onUpdate`. */
export const isDomEvent = (name: string): boolean => EVENT.test(name);
