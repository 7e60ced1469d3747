// The app's own instance, and a helper that uses it, follow the language in a component that subscribes.
import { useTranslation } from 'react-i18next';
import { Neighbour } from 'neighbour';
import i18n from './i18n.js';
import { labelOf } from './labels.js';

export function App() {
  const { t } = useTranslation();
  return (
    <div>
      <button id="switch" onClick={() => i18n.changeLanguage('de')}>
        {t('tree')}
      </button>
      <p id="language">{i18n.language}</p>
      <p id="direct">{i18n.t('tree')}</p>
      <p id="helper">{labelOf('tree')}</p>
      <Neighbour />
    </div>
  );
}
