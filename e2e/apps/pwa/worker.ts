addEventListener("fetch", (event) => {
  if (event.request.url.endsWith("/own-code"))
    event.respondWith(new Response(`Worker of ${import.meta.env.VITE_BUILD}`));
});
