import { createIPX, createIPXNodeHandler } from 'ipx';

/** A real image server, ipx, under /ipx. `read` gives the original of a name. */
export function imageServer(read) {
  const storage = {
    name: 'made',
    getMeta: () => ({ maxAge: 600 }),
    getData: (id) => read(id.slice(1)),
  };
  const handle = createIPXNodeHandler(createIPX({ storage }));
  return (response) => {
    response.req.url = response.req.url.slice('/ipx'.length);
    return handle(response.req, response);
  };
}
