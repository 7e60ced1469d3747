// A toolbar that uses useEditorState (Tiptap 3's way) follows the editor.
import { EditorContent, useEditor } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import { Toolbar } from './toolbar.jsx';

export function App() {
  const editor = useEditor({ extensions: [StarterKit], content: '<p>Oak</p>' });
  return (
    <div>
      <Toolbar editor={editor} />
      <EditorContent editor={editor} />
    </div>
  );
}
