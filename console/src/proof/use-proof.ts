import { useEffect, useState } from 'react';
import type { ProofState } from '../protocol';
import { request } from '../server/http';

const POLL_MS = 1000;

interface Proof {
  state?: ProofState;
  hasFailed: boolean;
  verify: () => void;
}

export function useProof(token: string, area: string): Proof {
  const [state, setState] = useState<ProofState>();
  const [readFailed, setReadFailed] = useState(false);
  const [verifyFailed, setVerifyFailed] = useState(false);
  const path = `areas/${encodeURIComponent(area)}/proof`;

  useEffect(() => {
    let timer: number | undefined;
    let isOpen = true;
    async function poll(): Promise<void> {
      const read = await request<ProofState>(path, { token }).catch(() => undefined);
      if (!isOpen) return;
      setState(read);
      setReadFailed(!read);
      timer = window.setTimeout(() => void poll(), POLL_MS);
    }
    void poll();
    return () => {
      isOpen = false;
      clearTimeout(timer);
    };
  }, [path, token]);

  function verify(): void {
    setVerifyFailed(false);
    request<ProofState>(`${path}/verifications`, { token, method: 'POST' }).then(setState, () =>
      setVerifyFailed(true),
    );
  }
  return { state, hasFailed: readFailed || verifyFailed, verify };
}
