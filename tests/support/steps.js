export const click = (selector) => (app) => app.click(selector);
export const type = (selector, text) => (app) => app.type(selector, text);
