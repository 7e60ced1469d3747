import { useState } from 'react';
import { Field } from './Field';

export default function App() {
  const [name, setName] = useState('Ada');
  const [email, setEmail] = useState('');
  const [city, setCity] = useState('');
  const isReady = name !== '' && email.includes('@');
  return (
    <form>
      <h1>Sign up</h1>
      <Field label="Name" value={name} onChange={setName} />
      <Field
        label="Email"
        value={email}
        onChange={(text) => setEmail(text.trim())}
      />
      <Field label="City" value={city} onChange={setCity} />
      <Status isReady={isReady} />
    </form>
  );
}

function Status({ isReady }: { isReady: boolean }) {
  return <p>{isReady ? 'Ready to send.' : 'Not ready yet.'}</p>;
}
