#include "scene/import/file_system.hpp"

#include <assimp/MemoryIOWrapper.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/locate.hpp"

namespace cull {
namespace {

/// Assimp deletes a stream when it is done, but forgets to when it refuses a file halfway. So each
/// stream stays on a list for as long as it lives.
class Stream : public Assimp::MemoryIOStream {
 public:
  Stream(std::shared_ptr<const std::string> bytes, std::set<Stream*>& open)
      : MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes->data()), bytes->size()),
        bytes_(std::move(bytes)),
        open_(open) {
    open_.insert(this);
  }
  ~Stream() override { open_.erase(this); }

 private:
  std::shared_ptr<const std::string> bytes_;
  std::set<Stream*>& open_;
};

class FileSystem : public Assimp::IOSystem {
 public:
  FileSystem(Path model, std::string bytes, Words& missing)
      : model_(std::move(model)),
        bytes_(std::make_shared<std::string>(std::move(bytes))),
        missing_(missing) {}

  ~FileSystem() override {
    for (Stream* forgotten : std::exchange(open_, {})) delete forgotten;
  }

  bool Exists(const char* name) const override { return find(name).has_value(); }
  char getOsSeparator() const override { return '/'; }
  void Close(Assimp::IOStream* stream) override { delete stream; }

  Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
    const auto file = find(name);
    if (!file) {
      const std::string last = valid_utf8(to_utf8(to_path(name).filename()));
      if (missing_.empty() && lower(last).ends_with(".mtl")) missing_.push_back(last);
      return nullptr;
    }
    return new Stream(
        *file == model_ ? bytes_ : std::make_shared<std::string>(read_model_file(*file)), open_);
  }

 private:
  static std::optional<Path> find(std::string_view name) { return locate(name, {}); }

  Path model_;
  std::shared_ptr<const std::string> bytes_;
  Words& missing_;
  std::set<Stream*> open_;
};

}  // namespace

std::string read_model_file(const Path& file) {
  const std::string extension = extension_of(file);
  if (extension == ".obj" || extension == ".mtl" || extension == ".gltf" || extension == ".off") {
    return read_text(file);
  }
  std::string bytes = read_bytes(file);
  if (extension != ".stl" && extension != ".ply")
    return has_byte_order_mark(bytes) ? read_text(file) : bytes;

  // These two come as text or as binary. Only text spells out its words all the way through.
  std::string head = bytes.substr(0, 1024);
  std::erase(head, '\0');
  const bool is_text =
      head.find(extension == ".stl" ? "facet normal" : "format ascii") != std::string::npos;
  return is_text ? read_text(file) : bytes;
}

std::unique_ptr<Assimp::IOSystem> make_file_system(const Path& model, std::string bytes,
                                                   Words& missing) {
  return std::make_unique<FileSystem>(model, std::move(bytes), missing);
}

}  // namespace cull
