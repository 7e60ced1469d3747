export const isOn = () => location.search !== '?off';
