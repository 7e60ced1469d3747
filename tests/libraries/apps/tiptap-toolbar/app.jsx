// With a render for each transaction (Tiptap 2's default), the toolbar follows `editor.isActive` and `can()`.
import { EditorContent, useEditor } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import { Neighbour } from 'neighbour';
import { Toolbar } from './toolbar.jsx';

export function App() {
  const editor = useEditor({ extensions: [StarterKit], content: '<p>Oak</p>', shouldRerenderOnTransaction: true });
  if (!editor) return null;
  return (
    <div>
      <Toolbar editor={editor} />
      <EditorContent editor={editor} />
      <pre id="html">{editor.getHTML()}</pre>
      <Neighbour />
    </div>
  );
}
