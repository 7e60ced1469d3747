import { directivesOf, type Node } from '../ast.ts';

const OPT_IN = ['use memo', 'use forget'];

const OPT_OUT = ['use no memo', 'use no forget'];

export const isOptedIn = (body: Node): boolean => directivesOf(body).some((directive) => OPT_IN.includes(directive));
export const isOptedOut = (body: Node): boolean => directivesOf(body).some((directive) => OPT_OUT.includes(directive));

/** Another tool moves these functions elsewhere, or reads their source. */
export const hasForeignDirective = (body: Node): boolean =>
  directivesOf(body).some((directive) => /^(worklet|use server|use cache)/.test(directive));
