/** What one of the two tracks shows at this moment. Every change makes a new item. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped templates must compile
export class TransitionItem<T = any> {
  constructor(
    /** 1 for `itemA`, 2 for `itemB`. */
    readonly track: number,
    /** `'show'` for the item that is showing or fading in. */
    readonly state: 'show' | 'hide',
    /** The classes to bind on the track's element. */
    readonly klass: string,
    /** An element of the list. It is `undefined` only while the list is empty. */
    readonly data: T,
    /** The position of `data` in the list. It is -1 while the list is empty. */
    readonly index = -1,
  ) {}
}
