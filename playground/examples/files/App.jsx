import { useState } from 'react';
import { stamp, tagsOf } from './helpers';

export default function App() {
  const [likes, setLikes] = useState(0);
  const [post] = useState('Less work for #react, no #memo');
  const tags = tagsOf(post);
  const time = stamp();
  return (
    <section>
      <h1>Likes: {likes}</h1>
      <Post text={post} />
      <Tags tags={tags} />
      <Clock time={time} />
      <button onClick={() => setLikes(likes + 1)}>Like</button>
    </section>
  );
}

function Post({ text }) {
  return <p>{text}</p>;
}

function Tags({ tags }) {
  return <p>Tagged {tags.join(' and ')}</p>;
}

function Clock({ time }) {
  return <p>Rendered at {time.toLocaleTimeString()}</p>;
}
