// The properties under which released copies of the package find what all copies share. They can
// never be renamed, so today's code reaches them through these constants.

/** Of `State`: the values of receivers that lack a member's field. */
export const OFF_FIELD = 'strays';
/** Of `State`: registers the members whose standard decorators wait for this class. */
export const REGISTER_WAITING = 'adopt';
/** Of `Level`: the subclass that an uncompiled `@eager` has put in this class's place. */
export const REPLACEMENT = 'standIn';
/** Of `Tracking`: 0.2 serves a value without asking if it was checked at the time given here. */
export const SHORTCUT_TIME = 'gate';
