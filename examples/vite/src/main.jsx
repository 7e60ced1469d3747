import { createRoot } from 'react-dom/client';
import { Canvas } from './Canvas.jsx';
import { Meter } from './Meter.jsx';
import './style.css';

createRoot(document.getElementById('root')).render(
  <main>
    <Canvas />
    <Meter />
  </main>,
);
