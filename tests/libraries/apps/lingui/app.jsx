// `_`, `i18n.number` and Trans follow the language.
import { i18n } from '@lingui/core';
import { I18nProvider } from '@lingui/react';
import { Page } from './page.jsx';

i18n.load({ en: { tree: ['Tree'] }, de: { tree: ['Baum'] } });
i18n.activate('en');

export function App() {
  return (
    <I18nProvider i18n={i18n}>
      <Page />
    </I18nProvider>
  );
}
