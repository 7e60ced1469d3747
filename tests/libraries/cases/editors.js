import { click } from '../../support/steps.js';

export default {
  'Tiptap, with a render for each transaction': { folder: 'tiptap-toolbar', steps: [click('#bold'), click('#bold')] },
  'Tiptap, with useEditorState': { folder: 'tiptap-state', steps: [click('#bold'), click('#undo')] },
};
