// A <Trans> in a component that calls useTranslation follows the language.
import { Trans, useTranslation } from 'react-i18next';
import { Neighbour } from 'neighbour';
import './i18n.js';

export function App() {
  const { t, i18n } = useTranslation();
  return (
    <div>
      <button id="switch" onClick={() => i18n.changeLanguage('de')}>
        {t('tree')}
      </button>
      <p id="trans">
        <Trans i18nKey="tree" />
      </p>
      <Neighbour />
    </div>
  );
}
