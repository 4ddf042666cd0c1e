// With no validator address, the page asks nothing of any other site.
SwaggerUIBundle({ url: "/api/v1/openapi.json", dom_id: "#api", validatorUrl: null, defaultModelsExpandDepth: 0 });
