package app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.patch;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.ResultActions;

@SpringBootTest
@AutoConfigureMockMvc
class UserControllerTest {
  private static final String PATCH = "application/json-patch+json";
  private static final String MERGE = "application/merge-patch+json";
  private static final User ANN =
      new User(
          1,
          "Ann",
          Instant.EPOCH,
          new User.Address("Oslo", 2),
          List.of(new User.Phone("1", true)),
          true);

  @Autowired private MockMvc mvc;
  @Autowired private Users users;

  @BeforeEach
  void store() {
    users.byId.put(1L, ANN);
  }

  @Test
  void aJsonPatchChangesWhatIsWritable() throws Exception {
    send(
            PATCH,
            "[{'op':'test','path':'/joined_at','value':'1970-01-01T00:00:00Z'},"
                + "{'op':'replace','path':'/phones/0/number','value':'2'}]")
        .andExpect(status().isOk())
        .andExpect(jsonPath("$.phones[0].number").value("2"));

    assertThat(users.byId.get(1L).admin()).isTrue();
    assertThat(users.byId.get(1L).address()).isSameAs(ANN.address());
  }

  @Test
  void aMergePatchChangesWhatIsWritable() throws Exception {
    send(MERGE, "{'id':1,'display_name':'Åse','address':{'floor':3}}").andExpect(status().isOk());

    assertThat(users.byId.get(1L))
        .isEqualTo(
            new User(1, "Åse", Instant.EPOCH, new User.Address("Oslo", 3), ANN.phones(), true));
  }

  @Test
  void eachKindOfRefusalHasItsStatus() throws Exception {
    String test = "{'op':'test','path':'/id','value':1}";

    refused(PATCH, "[{'op':'jump'}]", 400);
    refused(MERGE, "{", 400);
    refused(PATCH, "[" + test + ",{'op':'replace','path':'/phones/0/verified','value':false}]", 403)
        .andExpect(jsonPath("$.path").value("/phones/0/verified"))
        .andExpect(jsonPath("$.operation").value(1));
    refused(MERGE, "{'admin':false}", 403);
    refused(PATCH, "[{'op':'test','path':'/display_name','value':'Bo'}]", 409);
    refused(PATCH, "[" + String.join(",", Collections.nCopies(10_001, test)) + "]", 413);
    refused(MERGE, "{'display_name':'" + "x".repeat(10_000_000) + "'}", 413);
    refused(PATCH, "[{'op':'replace','path':'/address/floor','value':1.5}]", 422);
    refused(MERGE, "{'address':{'flor':1}}", 422);
  }

  private ResultActions refused(String type, String body, int status) throws Exception {
    ResultActions answer =
        send(type, body)
            .andExpect(status().is(status))
            .andExpect(content().contentTypeCompatibleWith("application/problem+json"))
            .andExpect(jsonPath("$.detail").isNotEmpty());
    assertThat(users.byId.get(1L)).isSameAs(ANN);
    return answer;
  }

  private ResultActions send(String type, String body) throws Exception {
    return mvc.perform(patch("/users/1").contentType(type).content(body.replace('\'', '"')));
  }
}
