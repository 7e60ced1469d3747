const NODE_PROPERTIES = `style dataset classList className innerHTML innerText textContent tabIndex inert scroll\\w+ on\\w+
  value indeterminate selectionStart selectionEnd width height src srcObject currentTime volume muted playbackRate
  fillStyle strokeStyle lineWidth globalAlpha font current`;

/** What an effect or a handler sets on an element, a canvas, a player or a ref. */
export const NODE_PROPERTY = new RegExp(`^(${NODE_PROPERTIES.split(/\s+/).join('|')})$`);
