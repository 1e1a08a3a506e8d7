#pragma once

#include <map>

#include "scene/scene.hpp"

struct aiMesh;
struct aiScene;

namespace cull {

/// Brings a model's materials and their base-colour textures into a scene, each once.
class MaterialImporter {
 public:
  MaterialImporter(const aiScene& source, Path file) : source_(source), file_(std::move(file)) {}

  /// A texture that cannot be read adds a warning to the scene, and leaves the plain colour.
  MaterialId adopt(const aiMesh& mesh, Scene& scene);

 private:
  std::optional<std::size_t> texture(const std::string& name, Scene& scene);
  Image read_picture(const std::string& name) const;

  const aiScene& source_;
  Path file_;
  std::uint64_t texels_ = 0;
  std::map<unsigned, MaterialId> materials_;
  std::map<std::string, std::optional<std::size_t>> textures_;
};

}  // namespace cull
