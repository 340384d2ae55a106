// ImGui's formatting, without printf and its long doubles. Only %s is filled in: numbers come as words.
#include <imgui.h>
#include <imgui_internal.h>

// NOLINTBEGIN(readability-identifier-naming)
int ImFormatStringV(char* buffer, size_t size, const char* format, va_list arguments) {
  size_t length = 0;
  const auto append = [&](char letter) {
    if (buffer != nullptr && length + 1 >= size) return;
    if (buffer != nullptr) buffer[length] = letter;
    ++length;
  };
  for (; *format != 0 && (*format != '%' || format[1] == 's'); ++format) {
    if (*format != '%') {
      append(*format);
      continue;
    }
    for (const char* text = va_arg(arguments, const char*); *text != 0; ++text) append(*text);
    ++format;
  }
  if (buffer != nullptr && size > 0) buffer[length] = 0;
  return static_cast<int>(length);
}

int ImFormatString(char* buffer, size_t size, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int length = ImFormatStringV(buffer, size, format, arguments);
  va_end(arguments);
  return length;
}
// NOLINTEND(readability-identifier-naming)
