# Jackson has no rules of its own. It lists its enums' constants, and reads its annotations.
-keepattributes AnnotationDefault,RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations
-keepclassmembers enum com.fasterxml.jackson.** { *; }
-keep @interface com.fasterxml.jackson.** { *; }

# Loupe tells Jackson's classes by their package, and the usual code for beans and containers by
# its name. With other names every value would be handed to the mapper whole.
-keeppackagenames com.fasterxml.jackson.**
-keepnames class com.fasterxml.jackson.**.*Serializer
-keepnames class com.fasterxml.jackson.**.*Deserializer
-keepnames class com.fasterxml.jackson.**.*Property
-keepnames class com.fasterxml.jackson.**.*PropertyWriter
-keepnames class com.fasterxml.jackson.**.*AnnotationIntrospector
