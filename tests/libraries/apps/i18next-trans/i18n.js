import i18n from 'i18next';
import { initReactI18next } from 'react-i18next';

i18n.use(initReactI18next).init({
  lng: 'en',
  initAsync: false,
  showSupportNotice: false,
  resources: { en: { translation: { tree: 'Tree' } }, de: { translation: { tree: 'Baum' } } },
});

export default i18n;
