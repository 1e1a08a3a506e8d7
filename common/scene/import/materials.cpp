#include "scene/import/materials.hpp"

#include <assimp/GltfMaterial.h>
#include <assimp/scene.h>

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/locate.hpp"
#include "scene/import/limits.hpp"

namespace cull {
namespace {

/// For a model that gives no colour.
constexpr Colour clay = rgb(0xDCC7A6);

vec4 in_unit_range(vec4 colour) { return any(isnan(colour)) ? vec4(1) : clamp(colour, 0.0f, 1.0f); }

bool has_holes(const Image& image) {
  for (std::size_t i = 3; i < image.rgba.size(); i += 4) {
    if (image.rgba[i] < 128) return true;
  }
  return false;
}

/// glTF says outright whether a material is see-through, and its colours are linear.
void read_gltf_colour(const aiMaterial& source, std::string_view alpha_mode, Material& material) {
  aiColor4D c(1, 1, 1, 1);
  source.Get(AI_MATKEY_BASE_COLOR, c);
  source.Get(AI_MATKEY_GLTF_ALPHACUTOFF, material.cutoff);
  material.colour = pow(in_unit_range({c.r, c.g, c.b, c.a}), vec4(vec3(1 / 2.2f), 1));
  if (alpha_mode == "MASK") material.opacity = Opacity::masked;
  if (alpha_mode == "BLEND") material.opacity = Opacity::blended;
}

/// In the older formats a texture replaces the colour, and its holes are meant.
void read_classic_colour(const aiMaterial& source, const Scene& scene, Material& material) {
  aiColor3D c(0.8f, 0.8f, 0.8f);
  float alpha = 1;
  source.Get(AI_MATKEY_COLOR_DIFFUSE, c);
  source.Get(AI_MATKEY_OPACITY, alpha);
  material.colour =
      in_unit_range(material.texture ? vec4(1, 1, 1, alpha) : vec4(c.r, c.g, c.b, alpha));
  if (material.texture && has_holes(scene.textures[*material.texture])) {
    material.opacity = Opacity::masked;
  }
  if (material.colour.a < 1) material.opacity = Opacity::blended;
}

}  // namespace

MaterialId MaterialImporter::adopt(const aiMesh& mesh, Scene& scene) {
  const unsigned index = mesh.mMaterialIndex;
  if (const auto known = materials_.find(index); known != materials_.end()) return known->second;
  const aiMaterial& source = *source_.mMaterials[index];
  Material material;

  if (aiString name; source.GetTexture(aiTextureType_BASE_COLOR, 0, &name) == AI_SUCCESS ||
                     source.GetTexture(aiTextureType_DIFFUSE, 0, &name) == AI_SUCCESS) {
    material.texture = texture(name.C_Str(), scene);
  }
  if (aiString mode; source.Get(AI_MATKEY_GLTF_ALPHAMODE, mode) == AI_SUCCESS) {
    read_gltf_colour(source, mode.C_Str(), material);
  } else if (source.GetName() == aiString(AI_DEFAULT_MATERIAL_NAME) && !material.texture) {
    material.colour = vec4(mesh.HasVertexColors(0) ? Colour(1) : clay, 1);
  } else {
    read_classic_colour(source, scene, material);
  }
  source.Get(AI_MATKEY_TWOSIDED, material.two_sided);
  return materials_[index] = scene.add(material);
}

std::optional<std::size_t> MaterialImporter::texture(const std::string& name, Scene& scene) {
  const auto [entry, is_new] = textures_.try_emplace(name);
  if (!is_new) return entry->second;
  try {
    scene.textures.push_back(read_picture(name));
    texels_ += scene.textures.back().rgba.size() / 4;
    entry->second = scene.textures.size() - 1;
  } catch (const InputError& error) {
    scene.warnings.push_back(fmt::format("left out the texture '{}': {}.",
                                         excerpt(valid_utf8(name), 120), error.what()));
  }
  return entry->second;
}

Image MaterialImporter::read_picture(const std::string& name) const {
  const std::uint64_t room = max_texels - std::min(texels_, max_texels);
  const aiTexture* embedded = source_.GetEmbeddedTexture(name.c_str());
  if (embedded == nullptr) {
    const auto picture = locate(name, std::filesystem::absolute(file_).parent_path());
    if (!picture) refuse("the file is missing");
    return decode_image(read_bytes(*picture), room);
  }
  // A height of 0 marks a compressed picture of mWidth bytes.
  if (embedded->mHeight == 0) {
    return decode_image({reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth}, room);
  }
  Image image{static_cast<int>(embedded->mWidth), static_cast<int>(embedded->mHeight)};
  const std::size_t count = std::size_t{embedded->mWidth} * embedded->mHeight;
  for (const aiTexel& texel : std::span(embedded->pcData, count)) {
    image.rgba.insert(image.rgba.end(), {texel.r, texel.g, texel.b, texel.a});
  }
  return image;
}

}  // namespace cull
