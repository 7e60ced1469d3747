import { click } from '../../support/steps.js';

const TWICE = [click('a'), click('a')];

export default {
  'react-i18next': {
    files: {
      app: `import { createInstance } from 'i18next'; import { useTranslation } from 'react-i18next';
      const instance = createInstance();
      instance.init({ lng: 'en', initAsync: false, showSupportNotice: false, resources: { en: { translation: { loaf: 'bread' } }, fr: { translation: { loaf: 'pain' } } } });
      export function App() {
        const { t, i18n } = useTranslation('translation', { i18n: instance });
        return <a onClick={() => i18n.changeLanguage(i18n.language === 'en' ? 'fr' : 'en')}><i>{t('loaf')}</i><b>{i18n.t('loaf')}</b><u>{i18n.language}</u><Neighbour /></a>;
      }`,
    },
    steps: TWICE,
  },
  'react-i18next, with <Trans>': { folder: 'i18next-trans', steps: [click('#switch')] },
  'i18next, through the instance of the app and a helper': {
    folder: 'i18next-instance',
    steps: [click('#switch')],
    needsImports: true,
    rendersAll: true,
  },
  Lingui: { folder: 'lingui', steps: [click('#switch')] },
};
