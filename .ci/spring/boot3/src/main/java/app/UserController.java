package app;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.loupe.jackson2.Json;
import dev.loupe.jackson2.MappedJson;
import dev.loupe.optic.OpticException;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class UserController {
  private final Users users;
  private final MappedJson profile;

  UserController(Users users, ObjectMapper mapper) {
    this.users = users;
    this.profile = Json.using(mapper).writable("display_name", "address", "phones.*.number");
  }

  @PatchMapping(path = "/users/{id}", consumes = "application/json-patch+json")
  User patch(@PathVariable long id, @RequestBody String body) {
    return users.update(id, user -> profile.apply(user, body));
  }

  @PatchMapping(path = "/users/{id}", consumes = "application/merge-patch+json")
  User merge(@PathVariable long id, @RequestBody String body) {
    return users.update(id, user -> profile.mergePatch(user, body));
  }

  @ExceptionHandler
  ProblemDetail refused(OpticException e) {
    int status =
        switch (e.kind()) {
          case SYNTAX -> 400;
          case NOT_ALLOWED -> 403;
          case TEST_FAILED -> 409;
          case LIMIT -> 413;
          default -> 422;
        };
    var problem = ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(status), e.getMessage());
    problem.setProperty("path", e.path());
    e.operation().ifPresent(index -> problem.setProperty("operation", index));
    return problem;
  }
}
