# Jackson finds this module as a service.
-keep class tools.jackson.databind.JacksonModule
-keep class dev.loupe.jackson.LoupeModule { public <init>(); }

# Jackson has no rules of its own. It lists its enums' constants, and reads its annotations.
-keepattributes AnnotationDefault,RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations
-keepclassmembers enum tools.jackson.**,com.fasterxml.jackson.** { *; }
-keep @interface tools.jackson.**,com.fasterxml.jackson.** { *; }

# Loupe tells Jackson's classes by their package, and the usual code for beans and containers by
# its name. With other names every value would be handed to the mapper whole.
-keeppackagenames tools.jackson.**
-keepnames class tools.jackson.**.*Serializer
-keepnames class tools.jackson.**.*Deserializer
-keepnames class tools.jackson.**.*Property
-keepnames class tools.jackson.**.*PropertyWriter
-keepnames class tools.jackson.**.*AnnotationIntrospector
