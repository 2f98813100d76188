import type { KeyboardEvent, MouseEvent, ReactNode, SVGAttributes } from 'react';
import type { Box } from './geometry/measures';

interface Props extends SVGAttributes<SVGGElement> {
  label: string;
  selected: boolean;
  box: Box | undefined;
  activate: () => void;
}

/** A button drawn in the diagram, for pointer and keyboard. */
export function Selectable({ label, selected, box, activate, children, ...attributes }: Props): ReactNode {
  const click = (event: MouseEvent): void => {
    event.stopPropagation();
    activate();
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    activate();
  };
  return (
    <g
      role="button"
      aria-label={label}
      aria-pressed={selected}
      tabIndex={-1}
      onClick={click}
      onKeyDown={press}
      {...attributes}
    >
      <title>{label}</title>
      {box && <rect className="halo" rx={4} {...box} />}
      {children}
    </g>
  );
}
