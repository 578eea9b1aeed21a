/** RFC 9535 JSONPath queries that read and write. Start at {@link dev.loupe.jsonpath.Query}. */
module dev.loupe.jsonpath {
  requires transitive dev.loupe;
  requires re2j;
  requires static com.google.errorprone.annotations;
  requires static org.jspecify;

  exports dev.loupe.jsonpath;
}
