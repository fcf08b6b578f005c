/** The page's calls, its request for pushes, and the pushes. */
export const CALL = 'bellpost:call';
export const LISTEN = 'bellpost:listen';
export const PUSH = 'bellpost:push';
