import { same, useCache, audit, fields } from "automemo/runtime";
import { useState } from 'react';
import { describe, Watched } from 'parts';

function Rest({ title, ...rest }) {
  const $ = useCache(8, Rest);
  rest = same($, 1, rest);
  return (
    audit($, $.key(5, title, rest), <p title={title}>
      {audit($, $.key(3, rest), <Watched name="rest" value={rest} />, "props.jsx:7:7", "<Watched name=\"rest\" value={rest} />")}
    </p>, "props.jsx:6:5", "<p title={title}> <Watched name=\"rest\" value={rest} /> </p>")
  );
}

function Described({ title, ...rest }) {
  const $ = useCache(7, Described);
  let t1;
  return audit($, $.key(4, title, t1 = audit($, $.key(1, fields($, 3, rest)), [describe(rest)], "props.jsx:13:28", "describe(rest)")[0]), <p title={title}>{t1}</p>, "props.jsx:13:10", "<p title={title}>{describe(rest)}</p>");
}

export function App() {
  const $ = useCache(18);
  const [title, setTitle] = useState(0);
  const [value, setValue] = useState(0);
  return (
    audit($, $.key(9, title, value), <div>
      {audit($, $.key(1, title), <a onClick={audit($, $.key(3, title), () => setTitle(title + 1), "props.jsx:21:19", "() => setTitle(title + 1)")} />, "props.jsx:21:7", "<a onClick={() => setTitle(title + 1)} />")}
      {audit($, $.key(5, value), <b onClick={audit($, $.key(7, value), () => setValue(value + 1), "props.jsx:22:19", "() => setValue(value + 1)")} />, "props.jsx:22:7", "<b onClick={() => setValue(value + 1)} />")}
      {audit($, $.key(12, title, value), <Rest title={title} value={value} />, "props.jsx:23:7", "<Rest title={title} value={value} />")}
      {audit($, $.key(15, title, value), <Described title={title} value={value} />, "props.jsx:24:7", "<Described title={title} value={value} />")}
    </div>, "props.jsx:20:5", "<div> <a onClick={() => setTitle(title + 1)} /> <b onClick={() => setValue(va...")
  );
}
