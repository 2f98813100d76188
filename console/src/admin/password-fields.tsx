import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { PASSWORD } from './words';

const LENGTH = { minLength: 8, maxLength: 256 };

/** A new password, typed twice. The form cannot be sent while the two differ. */
export function PasswordFields({
  password,
  onChange,
}: {
  password: string;
  onChange: (password: string) => void;
}): ReactNode {
  const say = useSay();
  const [again, setAgain] = useState('');
  const common = { type: 'password', autoComplete: 'new-password', required: true, ...LENGTH };
  return (
    <div className="admin-fields">
      <label>
        {say(PASSWORD.next)}
        <input
          {...common}
          placeholder={say(PASSWORD.rule)}
          value={password}
          onChange={({ target }) => onChange(target.value)}
        />
      </label>
      <label>
        {say(PASSWORD.again)}
        <input
          {...common}
          ref={(input) => input?.setCustomValidity(again === password ? '' : say(PASSWORD.differ))}
          value={again}
          onChange={({ target }) => setAgain(target.value)}
        />
      </label>
    </div>
  );
}
