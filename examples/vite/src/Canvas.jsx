import { useState } from 'react';
import { useRenderCount } from './renders.js';

const TITLE = 'Pixels';
const COLOURS = { coral: '#f2665e', amber: '#f5b841', mint: '#3ec9a7', sky: '#4d9de0', plum: '#7b5ea7' };
const BLANK = Array.from({ length: 400 }, () => null);

function Pixel({ colour, label, onPaint }) {
  useRenderCount();
  return <button aria-label={label} style={{ background: COLOURS[colour] }} onClick={onPaint} />;
}

// No useMemo, useCallback or memo.
export function Canvas() {
  const [pixels, setPixels] = useState(BLANK);
  const [brush, setBrush] = useState('coral');
  const paint = (index) => setPixels((all) => all.with(index, all[index] === brush ? null : brush));

  return (
    <section>
      <header>
        <h1>{TITLE}</h1>
        <p>{pixels.filter(Boolean).length} painted</p>
        {Object.entries(COLOURS).map(([name, background]) => (
          <button
            key={name}
            aria-label={name}
            aria-pressed={name === brush}
            style={{ background }}
            onClick={() => setBrush(name)}
          />
        ))}
      </header>
      <div className="grid">
        {pixels.map((colour, index) => (
          <Pixel key={index} colour={colour} label={`pixel ${index}`} onPaint={() => paint(index)} />
        ))}
      </div>
    </section>
  );
}
