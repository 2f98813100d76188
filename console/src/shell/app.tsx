import { useEffect, type ReactNode } from 'react';
import { language } from '../language/language';
import { credentials } from '../server/token';
import { useValue } from '../state/observable';
import { Boundary } from './boundary';
import { SignIn } from './sign-in';
import { SignedIn } from './signed-in';

export function App(): ReactNode {
  const { token, rejected = false } = useValue(credentials);
  const current = useValue(language);
  useEffect(() => {
    document.documentElement.lang = current;
  }, [current]);
  return (
    <Boundary key={token}>{token ? <SignedIn token={token} /> : <SignIn rejected={rejected} />}</Boundary>
  );
}
