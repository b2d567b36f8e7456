import { serveLab } from './server.mjs';

export default async function setup() {
  const server = await serveLab();
  process.env.LAB_ORIGIN = server.origin;
  return () => server.close();
}
