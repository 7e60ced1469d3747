import { h } from './dom.ts';

export function themeButton(): HTMLElement {
  const button = h('button', { class: 'chip', 'aria-label': 'Switch between the light and the dark theme' }, '◐');
  let isDark = matchMedia('(prefers-color-scheme: dark)').matches;
  button.addEventListener('click', () => {
    isDark = !isDark;
    document.documentElement.style.colorScheme = isDark ? 'dark' : 'light';
  });
  return button;
}
