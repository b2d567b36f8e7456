/** What the present page offers to a test. */
export const lab: any = ((globalThis as any).lab = { events: [], guards: 0 });
