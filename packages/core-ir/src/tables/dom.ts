const NODE_PROPERTIES = `style dataset classList className innerHTML innerText textContent tabIndex inert scroll\\w+ on\\w+
  value indeterminate selectionStart selectionEnd width height src srcObject currentTime volume muted playbackRate
  fillStyle strokeStyle lineWidth globalAlpha font current`;

/** What an effect or a handler sets on an element, a canvas, a player or a ref. */
export const NODE_PROPERTY = new RegExp(`^(${NODE_PROPERTIES.split(/\s+/).join('|')})$`);

const EVENTS = `Click DoubleClick AuxClick ContextMenu Change Input BeforeInput Submit Reset Invalid Select Focus Blur Copy Cut Paste
  Drop Scroll ScrollEnd Wheel Load Error Toggle BeforeToggle Close Cancel Play Pause Ended TimeUpdate
  (Key|Mouse|Pointer|Touch|Drag|Composition|Animation|Transition)\\w*`;
const EVENT = new RegExp(`^on(${EVENTS.split(/\s+/).join('|')})(Capture)?$`);

/** Another renderer may call its other `on…` props whenever they change, as React Three Fiber does `onUpdate`. */
export const isDomEvent = (name: string): boolean => EVENT.test(name);
