import react from '@vitejs/plugin-react';
import automemo from 'automemo/vite';

// `gating` is only here for the page's switch. An app needs no option.
export default { plugins: [automemo({ gating: { source: '#switch', importSpecifierName: 'isOn' } }), react()] };
