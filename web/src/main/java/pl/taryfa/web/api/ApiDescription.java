package pl.taryfa.web.api;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Adds to the OpenAPI description what the filters do on every route. */
@Component
class ApiDescription implements OpenApiCustomizer {
    private static final String TOKEN = "token";
    private static final String INTRODUCTION = """
            A token acts as the account that made it. Amounts are decimal strings in złoty. Words are Polish unless \
            `Accept-Language` asks for English. Later releases may add fields and values.
            """;

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info().title("Taryfa").version("1").description(INTRODUCTION))
                .servers(List.of(new Server().url("/")))
                .addSecurityItem(new SecurityRequirement().addList(TOKEN));
        api.getComponents()
                .addSecuritySchemes(
                        TOKEN,
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"));
        ModelConverters.getInstance(true).read(Problem.class).forEach(api.getComponents()::addSchemas);
        api.getPaths().values().forEach(path -> path.readOperationsMap().forEach(ApiDescription::complete));
    }

    private static void complete(PathItem.HttpMethod method, Operation operation) {
        var problem = new MediaType().schema(new Schema<>().$ref("Problem"));
        operation
                .getResponses()
                .addApiResponse(
                        "default",
                        new ApiResponse()
                                .description(
                                        "An RFC 9457 problem. Its `code` is for programs and its `detail` for people.")
                                .content(new Content().addMediaType("application/problem+json", problem)));
        if (method == PathItem.HttpMethod.POST) {
            operation.addParametersItem(
                    new HeaderParameter()
                            .name(IdempotencyFilter.HEADER)
                            .required(true)
                            .schema(new StringSchema().maxLength(255))
                            .description(
                                    "The same key and request replay the first answer. The same key with another request is refused."));
        }
    }
}
