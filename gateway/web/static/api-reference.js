// No validator: Swagger UI's default one is on the internet.
SwaggerUIBundle({
  url: "/openapi.json",
  dom_id: "#reference",
  validatorUrl: null,
  docExpansion: "none",
  filter: true,
});
