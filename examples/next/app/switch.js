export const isOn = () => globalThis.location?.search !== '?off';
