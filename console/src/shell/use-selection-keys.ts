import { useEffect } from 'react';
import { useWorkstation } from '../state/workstation';

export function useSelectionKeys(): void {
  const { selector, desk } = useWorkstation();
  useEffect(() => {
    const escape = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape' && !desk.confirmation.get()) selector.clear();
    };
    addEventListener('keydown', escape);
    return () => removeEventListener('keydown', escape);
  }, [selector, desk]);
}
