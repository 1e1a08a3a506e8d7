#include "base/json.hpp"

#include "support/support.hpp"

namespace cull {
namespace {

constexpr std::string_view awkward_json = R"({"a \" [": "}, {",
  "keys": [
    {"eye": [0, 1, 2]},
    {"eye": [0,5, 1,5,
             2]},
    {"eye": [0, 1,
             "two"]}]})";

TEST(JsonField, AComplaintHasTheLine) {
  const Scratch scratch;
  const Path file = scratch.write("a.json", awkward_json);
  const Json json = read_json(file);
  const std::vector<JsonField> keys = JsonField(json, file)["keys"].items();
  EXPECT_THAT(refusal([&] { keys[0].allow_only({"eyes"}); }), HasSubstr("line 3: keys[0].eye "));
  EXPECT_THAT(refusal([&] { keys[1]["eye"].floats(3); }),
              AllOf(HasSubstr("line 4: keys[1].eye "), HasSubstr("not a comma")));
  EXPECT_THAT(refusal([&] { keys[2]["eye"].floats(3); }), HasSubstr("line 7: keys[2].eye[2] "));
}

TEST(ParseJson, ARepeatedKeyHasItsLineHoweverItIsSpelt) {
  EXPECT_THAT(refusal([] { parse_json("{\"a\": {\"a\": 1},\n\n\"\\u0061\": 2}"); }),
              HasSubstr("twice, again in line 3"));
}

TEST(ReadJson, TakesLatin1AndRefusesAHugeFile) {
  const Scratch scratch;
  const Path file = scratch.write("a.json", "{\"name\": \"T\xFCr\"}");
  EXPECT_EQ(read_json(file)["name"], "Tür");
  std::filesystem::resize_file(file, 300'000'000);
  EXPECT_THAT(refusal([&] { read_json(file); }), HasSubstr("limit of 256 MiB"));
}

}  // namespace
}  // namespace cull
