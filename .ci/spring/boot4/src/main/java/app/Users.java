package app;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Repository;
import org.springframework.web.server.ResponseStatusException;

@Repository
class Users {
  final Map<Long, User> byId = new ConcurrentHashMap<>();

  User update(long id, UnaryOperator<User> change) {
    User next = byId.computeIfPresent(id, (key, user) -> change.apply(user));
    if (next == null) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    }
    return next;
  }
}
