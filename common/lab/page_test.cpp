#include "lab/page.hpp"

#include "lab/page_upkeep.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

using Kind = Block::Kind;

TEST(Page, GivesTheTitleTheSummaryTheStopsAndThePictures) {
  const Page page = parse_page(R"(# 07 Trees

One *line*.

### First

<!-- stop: --scene city --set a=1 -->

Look **here**.

<!-- picture: --stop 1 -->
![A view](../img/a.png)

And here.

## Exercise

Write it.
)",
                               "docs/lessons");
  EXPECT_EQ(page.title, "Trees");
  EXPECT_EQ(plain_text(page.summary), "One line.");
  ASSERT_EQ(page.stops.size(), 1);
  EXPECT_EQ(page.stops[0].title, "First");
  EXPECT_THAT(page.stops[0].options, ElementsAre("--scene", "city", "--set", "a=1"));
  ASSERT_EQ(page.stops[0].text.size(), 2);
  EXPECT_TRUE(page.stops[0].text[0].text[1].bold);
  ASSERT_EQ(page.pictures.size(), 1);
  EXPECT_EQ(page.pictures[0].file, "docs/img/a.png");
  EXPECT_EQ(plain_text(page.exercise.at(0).text), "Write it.");
}

TEST(Markdown, ReadsListsTablesCodeAndHiddenAnswers) {
  const auto blocks = parse_markdown(
      "2. two\n3. [three](b.md)\n\n| a | b |\n|---|---|\n| 1 | [2](c.md) |\n\n```cpp\nx < "
      "1\n```\n\n"
      "<details>\n<summary>Why?</summary>\n\nSo.\n\n</details>\n");
  ASSERT_EQ(blocks.size(), 7);
  EXPECT_EQ(blocks[1].marker, "3.");
  EXPECT_EQ(plain_text(blocks[2].rows.at(1).at(1)), "2");
  EXPECT_EQ(blocks[3].source, "x < 1\n");
  EXPECT_EQ(blocks[4].kind, Kind::details);
  EXPECT_EQ(plain_text(blocks[4].text), "Why?");
  EXPECT_EQ(blocks[6].kind, Kind::end_of_details);
  EXPECT_THAT(links_in(blocks), ElementsAre("b.md", "c.md"));
}

TEST(PageUpkeep, RemakesStaleListingsAndTablesAndNothingElse) {
  const Scratch scratch;
  scratch.write("a.cpp",
                "int g() { return f(); }\n\n/// Two.\nint f() {\n  return 2;\n}\n\nint h();\n");
  int size = 4;
  Parameters parameters;
  parameters.add(size, {.name = "size", .help = "How big.", .min = 1, .max = 5});

  const std::string stale =
      "Text\n<!-- listing: a.cpp f -->\n```cpp\nold\n```\n\n<!-- parameters -->\n| old |\n\nEnd\n";
  const std::string fresh = refreshed(stale, scratch.folder(), parameters);
  EXPECT_EQ(fresh,
            "Text\n<!-- listing: a.cpp f -->\n```cpp\n/// Two.\nint f() {\n  return 2;\n}\n```\n\n"
            "<!-- parameters -->\n| Name | Takes | Default | Meaning |\n|---|---|---|---|\n"
            "| `size` | a whole number from 1 to 5 | 4 | How big. |\n\nEnd\n");
  EXPECT_EQ(refreshed(fresh, scratch.folder(), parameters), fresh);
  EXPECT_THAT(refusal([] { cut_listing("int g();", "gone"); }), HasSubstr("gone"));
}

TEST(Markdown, APictureInATableBecomesALink) {
  const auto blocks = parse_markdown("| a | b |\n|---|---|\n| ![one](1.png) | two |\n");
  ASSERT_EQ(blocks.size(), 1);
  EXPECT_EQ(plain_text(blocks[0].rows.at(1).at(1)), "two");
  EXPECT_THAT(links_in(blocks), ElementsAre("1.png"));
}

}  // namespace
}  // namespace cull
