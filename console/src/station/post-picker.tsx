import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { PostChoice } from './use-post';
import { STATION } from './words';

export function PostPicker({ posts, post, choose }: PostChoice): ReactNode {
  const say = useSay();
  if (posts.length === 1) return <h2 className="post-name">{post?.name}</h2>;
  return (
    <select
      className="post-name"
      aria-label={say(STATION.post)}
      value={post?.code}
      onChange={({ target }) => choose(target.value)}
    >
      {posts.map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </select>
  );
}
