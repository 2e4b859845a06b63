// Both services read these. An application takes its secret from the environment alone.
export const PORT = process.env.PORT ?? '3000';
export const ISSUER = process.env.ISSUER ?? `http://localhost:${PORT}`;
export const TXT_FILE = process.env.TXT_FILE ?? '.data/txt-records';
export const FOLLOWER_SECRET = process.env.FOLLOWER_SECRET ?? 'only for trying the example on this machine';
