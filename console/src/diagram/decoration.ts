import { createContext, type ReactNode } from 'react';
import type { Subject } from '../line/subject';
import type { Box } from './geometry/measures';

export type Decorate = (subject: Subject, box: Box) => ReactNode;

/** What a screen adds to the elements of its own diagram. */
export const Decoration = createContext<Decorate | null>(null);
