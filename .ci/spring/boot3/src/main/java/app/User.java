package app;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;

record User(
    long id,
    String displayName,
    Instant joinedAt,
    Address address,
    List<Phone> phones,
    @JsonIgnore boolean admin) {
  record Address(String city, int floor) {}

  record Phone(String number, boolean verified) {}
}
