import { withAutomemo } from 'automemo/next';

// `gating` is only here for the page's switch. An app needs no option.
export default withAutomemo({ agentRules: false }, { gating: { source: '#switch', importSpecifierName: 'isOn' } });
